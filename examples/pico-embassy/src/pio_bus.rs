//! A T6963C bus on PIO, whose runs go by DMA while the CPU sleeps or runs other tasks.

use core::convert::Infallible;

use dotmatrix_lcd::t6963c::asynch::Bus;
use embassy_rp::clocks::clk_sys_freq;
use embassy_rp::dma::Channel;
use embassy_rp::gpio::Level;
use embassy_rp::pio::program::pio_file;
use embassy_rp::pio::{Common, Config, Direction, Instance, Pin, ShiftDirection, StateMachine};

/// No step of the program may be shorter than 24 ns.
const STEPS_HZ: u32 = 1_000_000_000_u32.div_ceil(24);
/// The most bytes that one job can count.
const LONGEST_RUN: usize = 1 << 16;

/// Where each job starts in `t6963c.pio`.
struct Jobs {
    read_status: u8,
    read_data: u8,
    write_command: u8,
    write_data: u8,
    write_auto: u8,
}

/// Eight data lines, C/D, WR and RD, with CE tied low.
///
/// In a run, the state machine reads the status before each byte. If the chip stays busy it gives
/// up after 245 µs, and the display goes on to its own timeout. Any future may be dropped.
pub struct PioBus<'d, P: Instance, const SM: usize> {
    machine: StateMachine<'d, P, SM>,
    config: Config<'d, P>,
    dma: Channel<'d>,
    jobs: Jobs,
    /// A run has started and not replied. Between calls, that means that its future was dropped.
    is_in_run: bool,
}

impl<'d, P: Instance, const SM: usize> PioBus<'d, P, SM> {
    /// `data` is DB0 to DB7, and `control` is C/D, WR and RD. The program fills the PIO's memory.
    ///
    /// # Panics
    /// If the data lines, or WR and RD, are not on consecutive pins, or the PIO holds a program.
    pub fn new(
        common: &mut Common<'d, P>,
        mut machine: StateMachine<'d, P, SM>,
        dma: Channel<'d>,
        data: [Pin<'d, P>; 8],
        control: [Pin<'d, P>; 3],
    ) -> Self {
        let source = pio_file!("src/t6963c.pio");
        let program = common.load_program(&source.program);
        let (labels, at) = (source.public_defines, |label| program.origin + label as u8);
        let jobs = Jobs {
            read_status: at(labels.read_status),
            read_data: at(labels.read_data),
            write_command: at(labels.write_command),
            write_data: at(labels.write_data),
            write_auto: at(labels.write_auto),
        };

        // The HAL's own instructions carry a side-set of 0, so that has to mean rest.
        let [cd, mut wr, mut rd] = control;
        wr.set_output_inversion(true);
        rd.set_output_inversion(true);
        machine.set_pins(Level::Low, &[&cd, &wr, &rd]);
        machine.set_pin_dirs(Direction::Out, &[&cd, &wr, &rd]);
        machine.set_pin_dirs(Direction::In, &data.each_ref());

        let mut config = Config::default();
        config.use_program(&program, &[&wr, &rd]);
        config.set_out_pins(&data.each_ref());
        config.set_in_pins(&data.each_ref());
        config.set_set_pins(&[&cd]);
        config.set_jmp_pin(&data[3]);
        config.shift_out.direction = ShiftDirection::Right;
        config.shift_in.direction = ShiftDirection::Left;
        config.clock_divider = (clk_sys_freq().div_ceil(STEPS_HZ) as u16).into();
        machine.set_config(&config);
        machine.set_enable(true);
        Self {
            machine,
            config,
            dma,
            jobs,
            is_in_run: false,
        }
    }

    fn start(&mut self, job: u8, value: u8, more_bytes: u16) {
        if self.is_in_run {
            self.abandon_run();
        }
        let word = u32::from(job) << 24 | u32::from(value) << 16 | u32::from(more_bytes);
        self.machine.tx().push(word);
    }

    /// One strobe. It takes under 1 µs, which is too short to yield in.
    fn cycle(&mut self, job: u8, value: u8) -> u8 {
        self.start(job, value, 0);
        loop {
            if let Some(reply) = self.machine.rx().try_pull() {
                return reply as u8;
            }
        }
    }

    /// Dropping the future stopped the DMA. The state machine writes the five bytes that it may
    /// still hold, or gives up on them, and then waits for more with the lines at rest.
    fn abandon_run(&mut self) {
        // The first look only clears the flag of an earlier wait.
        self.machine.tx().stalled();
        while !self.machine.tx().stalled() {}
        self.machine.set_enable(false);
        self.machine.rx().try_pull();
        self.machine.restart();
        self.machine.set_config(&self.config);
        self.machine.set_enable(true);
        self.is_in_run = false;
    }
}

impl<P: Instance, const SM: usize> Bus for PioBus<'_, P, SM> {
    type Error = Infallible;

    async fn write_command(&mut self, value: u8) -> Result<(), Infallible> {
        self.cycle(self.jobs.write_command, value);
        Ok(())
    }

    async fn write_data(&mut self, value: u8) -> Result<(), Infallible> {
        self.cycle(self.jobs.write_data, value);
        Ok(())
    }

    async fn read_status(&mut self) -> Result<u8, Infallible> {
        Ok(self.cycle(self.jobs.read_status, 0))
    }

    async fn read_data(&mut self) -> Result<u8, Infallible> {
        Ok(self.cycle(self.jobs.read_data, 0))
    }

    async fn write_auto(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        let bytes = &bytes[..bytes.len().min(LONGEST_RUN)];
        let Some(more_bytes) = bytes.len().checked_sub(1) else {
            return Ok(0);
        };
        self.start(self.jobs.write_auto, 0, more_bytes as u16);
        self.is_in_run = true;
        let (rx, tx) = self.machine.rx_tx();
        // The reply comes after the transfer's last byte, so that needs no wait of its own.
        let _transfer = tx.dma_push(&mut self.dma, bytes, false);
        let unwritten = rx.wait_pull().await.wrapping_neg();
        self.is_in_run = false;
        Ok(bytes.len() - unwritten as usize)
    }
}
