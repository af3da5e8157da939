// As much of the package as the test uses. It has no types of its own.
declare module "native-dns" {
  interface Packet {
    header: { aa: number; rcode: number };
    question: { name: string; type: number }[];
    answer: object[];
    authority: object[];
    send(): void;
  }
  export type Handler = (request: Packet, response: Packet) => void;
  interface Server {
    on(event: "request", handler: Handler): void;
    serve(port: number, address: string): void;
  }
  const dns: {
    createServer(): Server;
    createTCPServer(): Server;
    A(record: { name: string; ttl: number; address: string }): object;
    SOA(record: { name: string; ttl: number; primary: string; admin: string }): object;
  };
  export default dns;
}
