// rp2040js steps PIO from a timer of the host's, with no clock divider and no delay cycles. This steps a
// PIO's first state machine on the emulated clock, with both.
"use strict";

const [JMP, IN] = [0, 2];
const JMP_PIN = 6;
// An input passes through two flip-flops.
const SYNCHRONISER_CLOCKS = 2;

const readsPins = (opcode) => {
  const [kind, operand] = [opcode >> 13, (opcode >> 5) & 7];
  return (kind === IN && operand === 0) || (kind === JMP && operand === JMP_PIN);
};

// `sample(time)` is called before the state machine reads its pins.
function clockPio(pio, clock, cpuCycleNs, sample) {
  const machine = pio.machines[0];
  const alarm = clock.createAlarm(step);

  // Gives an instruction that has ended its cycle and its delay.
  function goOnAfter(opcode) {
    const delay = (opcode >> 8) & (0x1f >> machine.sidesetCount);
    alarm.schedule((1 + delay) * cpuCycleNs * (machine.clockDivInt + machine.clockDivFrac / 256));
  }

  let isStepping = false;
  function step() {
    if (!machine.enabled || machine.waiting) return;
    const opcode = pio.instructions[machine.pc];
    if (readsPins(opcode)) sample(clock.nanos - SYNCHRONISER_CLOCKS * cpuCycleNs);
    isStepping = true;
    machine.step();
    isStepping = false;
    pio.checkChangedPins();
    if (!machine.waiting) goOnAfter(opcode);
  }

  // A stalled instruction ends when the CPU or the DMA reaches its FIFO.
  const checkWait = machine.checkWait.bind(machine);
  machine.checkWait = () => {
    const [wasWaiting, opcode] = [machine.waiting, pio.instructions[machine.pc]];
    checkWait();
    if (wasWaiting && !machine.waiting && !isStepping) goOnAfter(opcode);
  };
  pio.run = () => goOnAfter(0);
}

module.exports = { clockPio };
