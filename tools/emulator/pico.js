// Runs an ELF file on an emulated Pico: node pico.js FIRMWARE MILLISECONDS I2C_ADDRESS
//
// Each line of output is a time in ns and one of:
//   pin NUMBER low|high|input
//   i2c HZ ADDRESS BYTES...     a whole write, at the time when it began
//   spi HZ BYTE                 in mode 3
//   sample                      it reads GP0 to GP7, and waits for their levels as one byte of input
//   span NS DRAWING AWAKE STEP  a span has ended: its ns in all, in drawing, awake, and in its longest step
//   stick, repair               the firmware asks for a chip that stays busy, and for an end of that
//   ram STATIC STACK            bytes of static data, and of the deepest stack
//   flash BYTES
//   end
//
// The firmware marks spans with the breakpoints of tools/pico-time/src/marks.rs. If PROFILE names a file,
// that gets the cycles spent at each address within them, or only within span number PROFILE_SPAN.
"use strict";

const fs = require("node:fs");
const { GPIOPinState, I2CMode, Simulator } = require("rp2040js");
const common = require("./common.js");
const { clockPio } = require("./pio.js");

const [firmware, milliseconds, displayAddress] = process.argv.slice(2);
const FLASH = 0x10000000;
const VECTORS = FLASH + 0x100;
const CPU_HZ = 125e6;
const RAM = 0x20000000;
const BKPT = 0xbe;
const SIO_GPIO_IN = 4;
const IC_INTR_MASK = 0x30;
// A TMP102 that reads 21.5 °C shares the I2C bus.
const THERMOMETER = { address: 0x48, bytes: [0x15, 0x80] };

const { rp2040: mcu, clock } = new Simulator();
// rp2040js only logs a SEV, and Embassy's executor needs it to end the next WFE.
const info = (_, message) => (mcu.core.eventRegistered ||= message === "SEV");
mcu.logger = { debug() {}, info, warn() {}, error: (part, message) => console.error(part, message) };
const say = (line, time = clock.nanos) => common.say(time, line);
const later = (ns, action) => clock.createAlarm(action).schedule(ns);

let [span, spans, isFinished] = [null, 0, false];
const marks = [
  () => (isFinished = true),
  () => (span = { number: ++spans, start: clock.nanos, drawing: 0, asleep: 0, stepStart: 0, step: 0 }),
  () => span && (span.drawing = clock.nanos - span.start),
  () => {
    const ns = clock.nanos - span.start;
    say(`span ${[ns, span.drawing, ns - span.asleep, span.step].map(Math.round).join(" ")}`);
    span = null;
  },
  () => span && (span.stepStart = clock.nanos),
  () => span && (span.step = Math.max(span.step, clock.nanos - span.stepStart)),
  () => say("stick"),
  () => say("repair"),
];
mcu.onBreak = () => {
  const instruction = mcu.readUint16(mcu.core.PC - 2);
  if (instruction >> 8 !== BKPT) throw new Error(`the firmware stopped at 0x${mcu.core.PC.toString(16)}`);
  marks[instruction & 0xff]();
};

// Returns the bytes that it takes in flash and in RAM.
function load() {
  let [flashBytes, staticBytes] = [0, 0];
  for (const { address, runsAt, sizeInMemory, bytes } of common.segments(firmware)) {
    if (address >>> 24 === FLASH >>> 24) mcu.flash.set(bytes, address - FLASH);
    flashBytes += bytes.length;
    if (runsAt >= RAM) staticBytes += sizeInMemory;
  }
  // There is no boot ROM, so start as the second-stage loader would.
  mcu.core.VTOR = VECTORS;
  mcu.core.SP = mcu.readUint32(VECTORS);
  mcu.core.PC = mcu.readUint32(VECTORS + 4) & ~1;
  return [flashBytes, staticBytes];
}

// Puts on GP0 to GP7 the levels that they had at `time`.
function sample(time) {
  const levels = Buffer.alloc(1);
  say("sample", time);
  common.flush();
  fs.readSync(0, levels);
  mcu.gpio.slice(0, 8).forEach((pin, bit) => pin.setInputValue(Boolean((levels[0] >> bit) & 1)));
}

function connectPins() {
  const names = { [GPIOPinState.Low]: "low", [GPIOPinState.High]: "high" };
  mcu.gpio.forEach((pin, number) => pin.addListener((state) => say(`pin ${number} ${names[state] ?? "input"}`)));
  const read = mcu.sio.readUint32.bind(mcu.sio);
  mcu.sio.readUint32 = (offset) => {
    if (offset === SIO_GPIO_IN) sample(clock.nanos);
    return read(offset);
  };
}

function connectI2c(i2c) {
  const hz = () => Math.round(CPU_HZ / (i2c.sclLowPeriod + i2c.sclHighPeriod));
  const afterClocks = (count, action) => later((count * 1e9) / hz(), action);
  let [began, written, bytesRead] = [0, null, 0];
  // rp2040js ignores writes to the interrupt mask, which Embassy needs.
  const write = i2c.writeUint32.bind(i2c);
  i2c.writeUint32 = (offset, value) => {
    if (offset !== IC_INTR_MASK) return write(offset, value);
    i2c.intEnable = value;
    i2c.checkInterrupts();
  };
  i2c.onStart = () => {
    began = clock.nanos;
    afterClocks(1, () => i2c.completeStart());
  };
  i2c.onConnect = (address, mode) => {
    written = mode === I2CMode.Write ? [address] : null;
    const answers = address === THERMOMETER.address || (written && address === Number(displayAddress));
    afterClocks(9, () => i2c.completeConnect(answers));
  };
  i2c.onWriteByte = (byte) => {
    written.push(byte);
    afterClocks(9, () => i2c.completeWrite(true));
  };
  i2c.onReadByte = () => afterClocks(9, () => i2c.completeRead(THERMOMETER.bytes[bytesRead++ % 2]));
  i2c.onStop = () => {
    if (written) say(`i2c ${hz()} ${written.join(" ")}`, began);
    written = null;
    afterClocks(1, () => i2c.completeStop());
  };
}

function connectSpi(spi) {
  spi.onTransmit = (byte) => {
    if ((spi.control0 & 0xc0) !== 0xc0) throw new Error("SPI is not in mode 3");
    const hz = Math.round(spi.clockFrequency);
    say(`spi ${hz} ${byte}`);
    later(8e9 / hz, () => spi.completeTransmit(0xff));
  };
}

const [flashBytes, staticBytes] = load();
connectPins();
connectI2c(mcu.i2c[0]);
connectSpi(mcu.spi[0]);
clockPio(mcu.pio[0], clock, 1e9 / CPU_HZ, sample);
const profile = process.env.PROFILE && new Map();
const profiledSpan = Number(process.env.PROFILE_SPAN ?? 0);
const stackTop = mcu.core.SP;
let lowestSp = stackTop;
while (clock.nanos < milliseconds * 1e6 && !isFinished) {
  if (mcu.core.waiting) {
    const ns = Math.min(clock.nanosToNextAlarm || 8, 1e6);
    if (span) span.asleep += ns;
    clock.tick(ns);
    continue;
  }
  const address = mcu.core.PC;
  const cycles = mcu.core.executeInstruction();
  lowestSp = Math.min(lowestSp, mcu.core.SP);
  if (profile && span && [0, span.number].includes(profiledSpan)) {
    profile.set(address, (profile.get(address) ?? 0) + cycles);
  }
  clock.tick((cycles * 1e9) / CPU_HZ);
}
say(`ram ${staticBytes} ${stackTop - lowestSp}`);
say(`flash ${flashBytes}`);
say("end");
common.flush();
// A firmware with no span, such as the one that sizes are counted from, leaves the file alone.
if (profile?.size) {
  const lines = [...profile].map(([address, cycles]) => `${address.toString(16)} ${cycles}\n`);
  fs.writeFileSync(process.env.PROFILE, lines.join(""));
}
