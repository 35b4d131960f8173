// Does with npm's library what MetadataBenchmark has just done, checks that the results agree, and compares the times.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { merkleizeMetadata } from "@polkadot-api/merkleize-metadata";

const WARM_UP_ROUNDS = 3;
const ROUNDS = 7;
const ROUND_MILLIS = 1000;

const metadata = new Uint8Array(readFileSync(process.argv[2]));
const ours = JSON.parse(readFileSync(process.argv[3], "utf8"));
const payload = new Uint8Array(Buffer.from(ours.payload, "hex"));
const hex = (bytes) => Buffer.from(bytes).toString("hex");

function load() {
  const merkleized = merkleizeMetadata(metadata, { decimals: ours.decimals, tokenSymbol: ours.symbol });
  return { merkleized, digest: merkleized.digest() };
}

function millisEach(work) {
  const start = performance.now();
  let runs = 0;
  do {
    work();
    runs++;
  } while (performance.now() - start < ROUND_MILLIS);
  return (performance.now() - start) / runs;
}

function median(work) {
  const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () => millisEach(work));
  return rounds.slice(WARM_UP_ROUNDS).sort((a, b) => a - b)[ROUNDS >> 1];
}

const start = performance.now();
const { merkleized, digest } = load();
const coldLoad = performance.now() - start;
const prove = () => merkleized.getProofForExtrinsicPayload(payload);
assert.equal(hex(digest), ours.digest, "The digests differ");
assert.equal(hex(prove()), ours.proof, "The proofs differ");

const rows = [
  ["Load and digest", ours.load, median(load), 10],
  ["Proof of a transfer", ours.prove, median(prove), 3],
  ["First load in a new process", ours.coldLoad, coldLoad],
  ["The same, once BouncyCastle's jar is checked", ours.coldLoadAfterJarCheck, coldLoad],
];
console.log("| | Countersign | npm | Ratio | Target |\n|---|---|---|---|---|");
for (const [name, mine, theirs, target] of rows) {
  const millis = (time) => `${Number(time.toPrecision(3))} ms`;
  console.log(`| ${name} | ${millis(mine)} | ${millis(theirs)} | ${(theirs / mine).toFixed(1)} | ${target ?? ""} |`);
  if (theirs / mine < target) {
    process.exitCode = 1;
  }
}
