// Runs an ELF file on an emulated Arduino Uno: node uno.js FIRMWARE MILLISECONDS I2C_ADDRESS
//
// Each line of output is a time in ns and one of:
//   pin NUMBER low|high|input   numbered as the simulator's wiring is: see `PINS`
//   i2c HZ ADDRESS BYTES...     a whole write, at the time when it began
//   ram STATIC STACK            bytes of static data, and of the deepest stack
//   end
"use strict";

const avr = require("avr8js");
const common = require("./common.js");

const [firmware, milliseconds, displayAddress] = process.argv.slice(2);
const CPU_HZ = 16e6;
const FLASH_BYTES = 32768;
const RAM = { start: 0x100, bytes: 2048, inElf: 0x800000 };
// Port D, and then port B, so that the numbers are the Uno's own D0 to D13.
const PINS = [[avr.portDConfig, 0, 8], [avr.portBConfig, 8, 6]];
// A0 reads 3.2 V.
const VOLTS = 3.2;
// The stack pointer changes a byte at a time, so a value counts once it has stayed this long.
const SETTLED_INSTRUCTIONS = 3;

const flash = new Uint8Array(FLASH_BYTES);
let staticBytes = 0;
for (const { address, runsAt, sizeInMemory, bytes } of common.segments(firmware)) {
  if (address < RAM.inElf) flash.set(bytes, address);
  if (runsAt >= RAM.inElf) staticBytes += sizeInMemory;
}
const cpu = new avr.CPU(new Uint16Array(flash.buffer), RAM.bytes);
const nanos = () => (cpu.cycles * 1e9) / CPU_HZ;

function connectPins() {
  const names = { [avr.PinState.Low]: "low", [avr.PinState.High]: "high" };
  for (const [config, first, count] of PINS) {
    const port = new avr.AVRIOPort(cpu, config);
    const states = Array(count).fill("input");
    port.addListener(() =>
      states.forEach((old, bit) => {
        states[bit] = names[port.pinState(bit)] ?? "input";
        if (states[bit] !== old) common.say(nanos(), `pin ${first + bit} ${states[bit]}`);
      }),
    );
  }
}

function connectI2c() {
  const twi = new avr.AVRTWI(cpu, avr.twiConfig, CPU_HZ);
  const afterClocks = (count, action) => cpu.addClockEvent(action, Math.ceil((count * CPU_HZ) / twi.sclFrequency));
  let [began, written] = [0, []];
  twi.eventHandler = {
    start() {
      began = nanos();
      afterClocks(1, () => twi.completeStart());
    },
    connectToSlave(address, isWrite) {
      written = [address];
      afterClocks(9, () => twi.completeConnect(isWrite && address === Number(displayAddress)));
    },
    writeByte(byte) {
      written.push(byte);
      afterClocks(9, () => twi.completeWrite(true));
    },
    readByte: () => twi.completeRead(0xff),
    stop() {
      common.say(began, `i2c ${Math.round(twi.sclFrequency)} ${written.join(" ")}`);
      afterClocks(1, () => twi.completeStop());
    },
  };
}

connectPins();
connectI2c();
new avr.AVRTimer(cpu, avr.timer0Config);
new avr.AVRTimer(cpu, avr.timer1Config);
new avr.AVRADC(cpu, avr.adcConfig).channelValues[0] = VOLTS;

const top = RAM.start + RAM.bytes - 1;
let [lowest, last, stayed] = [top, top, 0];
while (nanos() < milliseconds * 1e6) {
  avr.avrInstruction(cpu);
  cpu.tick();
  // A push or a call moves it by one or two at once, and needs no time to settle.
  stayed = cpu.SP === last ? stayed + 1 : 0;
  const pushed = last === lowest && cpu.SP >= lowest - 2;
  last = cpu.SP;
  if (stayed >= SETTLED_INSTRUCTIONS || pushed) lowest = Math.min(lowest, last);
}
common.say(nanos(), `ram ${staticBytes} ${top - lowest}`);
common.say(nanos(), "end");
common.flush();
