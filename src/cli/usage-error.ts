/** Bad input on the command line, or a file that cannot be read or written. */
export class UsageError extends Error {}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it open",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is a file, not a folder",
  EEXIST: "a file is in the way",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  EROFS: "the disk is read-only",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "its links go round in a circle",
  EADDRINUSE: "the port is in use",
};

/** The system's refusal in plain words. Anything else is our own fault, and passes through. */
export function explained(error: unknown, what: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  return code && syscall ? new UsageError(`${what}: ${CAUSES[code] ?? code}`) : error;
}
