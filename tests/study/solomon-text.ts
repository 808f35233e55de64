/** A made-up problem of six customers in Solomon's layout. */
export function solomonText(name = 'Made up') {
  const customers = [1, 2, 3, 4, 5, 6].map(
    (id) => `${id} ${10 + ((id * 17) % 30)} ${5 + ((id * 11) % 40)} ${id * 3} ${id * 40} ${id * 40 + 60} 10`,
  );
  return [
    name,
    'VEHICLE',
    'NUMBER CAPACITY',
    '6 100',
    'CUSTOMER',
    'CUST NO.  XCOORD.  YCOORD.  DEMAND  READY TIME  DUE DATE  SERVICE TIME',
    '0 25 25 0 0 500 0',
    ...customers,
    '',
  ].join('\n');
}
