import { rmSync } from 'node:fs';

export default function removeScratch(): void {
  rmSync(String(process.env.INSTALL_SCRATCH), { recursive: true, force: true });
}
