// The baseline: Stellar's own SDK. "make" writes the inputs, "inspect" decodes one, "warm" times decoding and hashing.
const { readFileSync, writeFileSync } = require("node:fs");
const { Account, Asset, Keypair, Networks, Operation, TransactionBuilder } = require("@stellar/stellar-sdk");

const [mode, file, second, vectors] = process.argv.slice(2);
const read = (text) => TransactionBuilder.fromXDR(text, Networks.PUBLIC);

function payments(count) {
  const address = (number) => Keypair.fromRawEd25519Seed(Buffer.alloc(32, number)).publicKey();
  const builder = new TransactionBuilder(new Account(address(0), "1"), { fee: "100", networkPassphrase: Networks.PUBLIC });
  for (let number = 1; number <= count; number++) {
    builder.addOperation(Operation.payment({ destination: address(number), asset: Asset.native(), amount: `${number}.5` }));
  }
  return builder.setTimeout(3600).build().toXDR();
}

function millisEach(work) {
  const start = performance.now();
  let runs = 0;
  for (; performance.now() - start < 1000; runs++) work();
  return (performance.now() - start) / runs;
}

if (mode === "make") {
  writeFileSync(file, payments(1));
  const vector = vectors && JSON.parse(readFileSync(vectors, "utf8")).find((each) => each.name === "hundred-payments");
  writeFileSync(second, vector ? vector.input : payments(100));
} else if (mode === "inspect") {
  const transaction = read(readFileSync(file, "utf8"));
  console.log(transaction.source, transaction.operations, transaction.hash().toString("hex"));
} else {
  const text = readFileSync(file, "utf8");
  const rounds = Array.from({ length: 10 }, () => millisEach(() => read(text).hash()));
  console.log(rounds.slice(3).sort((a, b) => a - b)[3]);
}
