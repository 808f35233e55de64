// A plain static host with the build in a subfolder, as a teacher's web space would have it.
import { createServer } from 'node:http';
import sirv from 'sirv';

export const FOLDER = '/courses/milkrun/';

/** Resolves to the server and the app's address. Port 0 takes any that is free. */
export async function hostBuild(build, port = 0) {
  const serve = sirv(build, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(FOLDER)) return void response.writeHead(404).end();
    request.url = request.url.slice(FOLDER.length - 1);
    serve(request, response);
  });
  await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
  const close = () => server.close().closeAllConnections();
  return { address: `http://127.0.0.1:${server.address().port}${FOLDER}`, close };
}

/** MILKRUN_TEST_BUILD names a build elsewhere than dist/app, so that two can be tested side by side. */
export const BUILD = process.env.MILKRUN_TEST_BUILD ?? 'dist/app';
