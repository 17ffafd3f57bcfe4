import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';

/** A webhook receiver on loopback. Replace `answer` to change how it replies. */
export async function openReceiver(certificate?: https.ServerOptions) {
  const server = certificate ? https.createServer(certificate) : http.createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const receiver = {
    port,
    host: `127.0.0.1:${port}`,
    url: `http://127.0.0.1:${port}/hooks`,
    /** While it is down it drops every connection, and keeps its port from anything else. */
    down: false,
    connectionCount: 0,
    requests: [],
    answer: (response: http.ServerResponse) => response.writeHead(204).end(),
    stop: () => void server.close().closeAllConnections(),
  };
  server.on('connection', (socket) => {
    receiver.connectionCount++;
    if (receiver.down) socket.destroy();
  });
  server.on('request', async (request, response) => {
    receiver.requests.push({ url: request.url, headers: request.headers, body: await text(request) });
    receiver.answer(response);
  });
  return receiver;
}
