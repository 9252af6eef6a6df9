// The page signs, and a worker verifies.

import { SigningKey } from 'doubleodd/jq255e';

const key = SigningKey.generate();
const data = new TextEncoder().encode('from the page');
const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
worker.addEventListener('message', (event) => (document.title = `verdicts: ${event.data}`));
worker.postMessage([key.verifyingKey().toBytes(), data, key.sign(data)]);
