import { createServer, type Server } from 'node:http';
import { type ErrorOf, type Failure, serializeResult, switchOn } from 'errslot';
import { route, type Settings } from './routes.js';

type RouteError = ErrorOf<ReturnType<typeof route>>;

export function createNotesServer(settings: Settings, log: (failure: Failure) => void): Server {
  return createServer(async (request, response) => {
    const hangUp = new AbortController();
    response.on('close', () => hangUp.abort());

    const result = await route(settings, request, hangUp.signal);
    const [err] = result;
    const status = err ? statusOf(err) : 200;
    if (err?.code === 'WRONG_METHOD') response.setHeader('allow', err.context);
    if (err && status >= 500) log(err);

    // The log gets the causes. The client gets none, nor the message of anything that was thrown.
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(serializeResult(result)));
  });
}

/** A new kind of failure in any route does not compile until it has a status here. */
function statusOf({ code }: RouteError): number {
  return switchOn(code, {
    BAD_REQUEST: () => 400,
    NOT_FOUND: () => 404,
    WRONG_METHOD: () => 405,
    TOO_LARGE: () => 413,
    // The client has hung up, so nobody reads this status.
    ABORTED: () => 499,
    STORAGE: () => 500,
    UNHANDLED: () => 500,
    PEER_DOWN: () => 502,
    PEER_REFUSED: () => 502,
    TIMEOUT: () => 504,
  });
}
