import type { Entry, Line } from '../line';
import { Assembler } from './assembler';
import { NewestFirst } from './newest-first';
import { Splice, type Opener } from './splice';

/** The stream that a line came by. Inside a runtime's, there can be more. */
export const outerStreamOf = (line: Line): string => (line.piece ?? line).stream;

/** Makes entries of a source's lines, whose streams may interleave. */
export class Streams {
  private readonly turners = new Map<string, NewestFirst>();
  private readonly splices = new Map<string, Splice>();
  private readonly assemblers = new Map<string, Assembler>();

  constructor(
    private readonly opener: Opener,
    private readonly emit: (entry: Entry) => void,
    private readonly isNewestFirst: boolean,
  ) {}

  add(line: Line): void {
    if (!this.isNewestFirst) return this.splice(line);
    const stream = outerStreamOf(line);
    let turner = this.turners.get(stream);
    if (!turner) this.turners.set(stream, (turner = new NewestFirst((one) => this.splice(one))));
    turner.add(line);
  }

  flush(): void {
    for (const turner of this.turners.values()) turner.flush();
    for (const splice of this.splices.values()) this.assemble(splice.close(this.opener));
    for (const assembler of this.assemblers.values()) assembler.flush();
  }

  private splice(line: Line): void {
    if (!line.piece) return this.assemble(line);
    let splice = this.splices.get(line.piece.stream);
    if (!splice) this.splices.set(line.piece.stream, (splice = new Splice()));
    if (splice.isBrokenBy(line)) this.assemble(splice.close(this.opener));
    this.assemble(splice.add(line, this.opener));
  }

  private assemble(line: Line | undefined): void {
    if (!line) return;
    let assembler = this.assemblers.get(line.stream);
    if (!assembler) this.assemblers.set(line.stream, (assembler = new Assembler(this.emit)));
    assembler.add(line);
  }
}
