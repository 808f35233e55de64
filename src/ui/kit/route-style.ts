const COLOURS = 8;

// Past the colours, dashes tell routes apart.
const DASHES = [undefined, '9 4', '2 4', '10 4 2 4'];

export const routeColour = (row: number) => `var(--route-${row % COLOURS})`;

export const routeDash = (row: number) => DASHES[Math.floor(row / COLOURS) % DASHES.length];

export const routeName = (row: number) => `V${row + 1}`;
