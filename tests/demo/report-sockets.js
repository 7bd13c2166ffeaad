// Preloaded into a server, this prints a line for each connection that the process opens.
import { Socket } from 'node:net';

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  console.log('Opened a socket');
  return connect.apply(this, args);
};
