import { createPrivateKey, type KeyObject, sign, verify, X509Certificate } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { cwd } from "node:process";
import { displayName } from "@steadfast/openapi";
import { UsageError } from "../cli/usage_error.ts";

/** A certificate chain and its private key, in PEM. */
export interface TlsIdentity {
  readonly cert: string;
  readonly key: string;
}

const CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]*-----END CERTIFICATE-----/g;
const PRIVATE_KEY = /-----BEGIN ((?:RSA |EC )?PRIVATE KEY)-----[^-]*-----END \1-----/;
const LEAST_RSA_BITS = 2048;
const REASONS: Readonly<Record<string, string>> = { ENOENT: "there is no such file", EACCES: "permission denied" };

/** Reads a certificate and its key, which may share a file. Throws `UsageError` unless they can serve together. */
export function readTlsIdentity(certFile: string | URL, keyFile: string | URL): TlsIdentity {
  const [certName, keyName] = [nameOf(certFile), nameOf(keyFile)];
  const [certText, keyText] = [read(certFile), read(keyFile)];
  const chain = certText.match(CERTIFICATE) ?? [];
  const [certificate] = chain.map((pem) => parsed(() => new X509Certificate(pem), `a certificate in \`${certName}\``));
  if (certificate === undefined) {
    const help = PRIVATE_KEY.test(certText) ? "it holds a key; are the two files swapped?" : undefined;
    throw new UsageError(`\`${certName}\` holds no certificate in PEM`, help);
  }
  if (/^-----BEGIN ENCRYPTED|^Proc-Type: 4,ENCRYPTED/m.test(keyText)) {
    throw new UsageError(`the key in \`${keyName}\` is encrypted`, "decrypt it with `openssl pkey -in KEY -out PLAIN`");
  }
  const [key] = PRIVATE_KEY.exec(keyText) ?? [];
  if (key === undefined) throw new UsageError(`\`${keyName}\` holds no private key in PEM`);
  const privateKey = parsed(() => createPrivateKey(key), `the key in \`${keyName}\``);
  const { modulusLength = LEAST_RSA_BITS } = privateKey.asymmetricKeyDetails ?? {};
  if (modulusLength < LEAST_RSA_BITS) {
    throw new UsageError(`the key in \`${keyName}\` has ${modulusLength} bits, and TLS needs ${LEAST_RSA_BITS}`);
  }
  if (!belongTogether(privateKey, certificate.publicKey)) {
    const help = chain.length > 1 ? "in a chain, the server's own certificate comes first" : undefined;
    throw new UsageError(`the key in \`${keyName}\` does not belong to the certificate in \`${certName}\``, help);
  }
  return { cert: `${chain.join("\n")}\n`, key: `${key}\n` };
}

/** By a signature, since not every runtime has `X509Certificate.checkPrivateKey`. */
function belongTogether(privateKey: KeyObject, publicKey: KeyObject): boolean {
  if (privateKey.asymmetricKeyType !== publicKey.asymmetricKeyType) return false;
  if (privateKey.asymmetricKeyDetails?.namedCurve !== publicKey.asymmetricKeyDetails?.namedCurve) return false;
  const digest = privateKey.asymmetricKeyType?.startsWith("ed") ? null : "sha256";
  const message = new TextEncoder().encode("steadfast");
  return verify(digest, message, publicKey, sign(digest, message, privateKey));
}

function parsed<T>(parse: () => T, subject: string): T {
  try {
    return parse();
  } catch (error) {
    // Each runtime has its own errors for text that it cannot decode.
    if (!(error instanceof Error)) throw error;
    throw new UsageError(`${subject} is damaged, or of a kind that is not supported: ${error.message}`);
  }
}

function read(file: string | URL): string {
  try {
    const stats = statSync(file);
    // A pipe will do, as from a shell's `<(...)`.
    if (stats.isFile() || stats.isFIFO()) return readFileSync(file, "utf8");
    throw new UsageError(`cannot read \`${nameOf(file)}\`: it is not a file`);
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    throw new UsageError(`cannot read \`${nameOf(file)}\`: ${REASONS[String(error.code)] ?? error.message}`);
  }
}

function nameOf(file: string | URL): string {
  return typeof file === "string" ? file : displayName(file, cwd());
}
