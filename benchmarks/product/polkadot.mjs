// The baseline: polkadot-api's libraries decode a payload's call with the metadata, and make its proof.
import { readFileSync } from "node:fs";
import { merkleizeMetadata } from "@polkadot-api/merkleize-metadata";
import { getDynamicBuilder, getLookupFn } from "@polkadot-api/metadata-builders";
import { decAnyMetadata, unifyMetadata } from "@polkadot-api/substrate-bindings";

const payload = new Uint8Array(Buffer.from(readFileSync(process.argv[2], "utf8").trim(), "hex"));
const metadata = new Uint8Array(readFileSync(process.argv[3]));

const lookup = getLookupFn(unifyMetadata(decAnyMetadata(metadata)));
const call = getDynamicBuilder(lookup).buildDefinition(lookup.call).dec(payload);
// The coin is part of the digest only, and does not change the work.
const proof = merkleizeMetadata(metadata, { decimals: 10, tokenSymbol: "DOT" }).getProofForExtrinsicPayload(payload);
console.log(call.type, call.value, proof.length);
