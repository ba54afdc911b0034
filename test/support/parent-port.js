// Gives a forked Node process the `parentPort` of an Electron utility process, and takes away its own.
import { EventEmitter } from 'node:events';

const port = Object.assign(new EventEmitter(), { postMessage: process.send.bind(process) });
// Messages wait until there is a listener.
port.once('newListener', () => process.on('message', (data) => port.emit('message', { data })));
process.parentPort = port;
process.send = undefined;
