// Run by round-trip.test.ts, under the conditions of a production server. Gets a value from its parent, sends it
// through the serialiser of React's server components and actions, and answers with the wire's text and what arrived.
import { createFromReadableStream } from 'react-server-dom-turbopack/client.edge';
import { renderToReadableStream } from 'react-server-dom-turbopack/server.edge';

async function send(value) {
  const wire = await new Response(renderToReadableStream(value, {}, { onError: () => 'digest' })).text();
  const serverConsumerManifest = { moduleMap: {}, moduleLoading: null };
  return { wire, arrived: await createFromReadableStream(new Response(wire).body, { serverConsumerManifest }) };
}

process.on('message', (value) =>
  send(value).then(
    (answer) => process.send(answer),
    (error) => process.send({ wire: '', arrived: String(error) }),
  ),
);
