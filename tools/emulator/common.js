// What pico.js and uno.js share.
"use strict";

const fs = require("node:fs");

let output = "";

// Queues one line for the simulator.
function say(nanos, line) {
  output += `${Math.round(nanos)} ${line}\n`;
}

function flush() {
  fs.writeFileSync(1, output);
  output = "";
}

// The parts of a 32-bit ELF file that are stored on the chip, each with its load address.
function segments(path) {
  const elf = fs.readFileSync(path);
  const all = Array.from({ length: elf.readUInt16LE(44) }, (_, index) => {
    const field = (offset) => elf.readUInt32LE(elf.readUInt32LE(28) + 32 * index + offset);
    const [type, start, runsAt, address, size, sizeInMemory] = [0, 4, 8, 12, 16, 20].map(field);
    return { type, address, runsAt, sizeInMemory, bytes: elf.subarray(start, start + size) };
  });
  const LOAD = 1;
  return all.filter(({ type }) => type === LOAD);
}

module.exports = { flush, say, segments };
