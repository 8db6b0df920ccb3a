import { once } from 'node:events';
import { mkdir } from 'node:fs/promises';
import { failMe, safeAwait, unwrap } from 'errslot';
import { createNotesServer } from './server.js';

const folder = process.argv[2] ?? failMe('Name the folder to keep the notes in');
const port = Number(process.env.PORT ?? 3000);
const peer = process.env.PEER ? { url: process.env.PEER, timeout: 5000 } : undefined;

unwrap(await safeAwait(mkdir(folder, { recursive: true })), `Could not create ${folder}`);

const server = createNotesServer({ folder, peer }, (failure) => console.error(JSON.stringify(failure)));
unwrap(await safeAwait(() => once(server.listen(port, '127.0.0.1'), 'listening')), `Could not listen on port ${port}`);
console.log(`Serving ${folder} at http://127.0.0.1:${port}/notes`);
