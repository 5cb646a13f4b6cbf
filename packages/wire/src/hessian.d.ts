declare module 'hessian.js' {
  export class DecoderV2 {
    constructor(bytes: Buffer);
    read(): unknown;
  }
  export class EncoderV2 {
    constructor(options?: { size: number });
    writeString(text: string): this;
    writeNull(): this;
    get(): Buffer;
  }
}
