//! Keeping a [`Screen`] on the glass, from a main loop that cannot wait.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::poll::progress;
use super::{Display, Interface};
use crate::Error;
use crate::t6963c::Screen;
use crate::t6963c::screen::{Area, Memory};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Keeps `screen` on the glass. Draw, and call this from the main loop: nothing else is needed.
    ///
    /// It starts the display if nobody has, sends what has changed, and tries again after any
    /// error. In the [background](Self::set_refresh_ms) it sends every register, automatic glyph and
    /// cell again, which cannot be seen. So when it is called every 2 ms, the picture is right within
    /// 5 s of a loss of power, a discharge or a knocked cable, even if no error told of it.
    ///
    /// `now_ms` is any clock in milliseconds. It may wrap, and may move only once a second. Each wait
    /// then lasts up to two of its ticks, so a start takes 3 s, and a chip that needs a reset may
    /// take 10 s to come right.
    ///
    /// ```
    /// use dotmatrix_lcd::t6963c::{Config, Display, Font, ParallelBus, Screen, modules};
    /// # let glass = dotmatrix_lcd::sim::T6963c::new(dotmatrix_lcd::sim::GraphicGlass::WG240128B, 8);
    /// # let bus = ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
    /// # let (delay, now_ms) = (glass.delay(), || (glass.now_ns() / 1_000_000) as u32);
    ///
    /// let mut lcd = Display::new(bus, delay, Config::new(modules::WG240128B, Font::W8));
    /// let mut screen = Screen::<30, 16>::new();
    /// screen.print("Pump 2 is running");
    /// loop {
    ///     lcd.poll_text(&mut screen, now_ms()).ok();
    /// #   glass.advance_ns(2_000_000);
    /// #   if now_ms() > 500 { break }
    /// }
    /// # assert_eq!(glass.row(0).trim_end(), "Pump 2 is running");
    /// ```
    ///
    /// # Time
    /// A call spends about 1 ms on the bus while it has work, and never more than 2.5 ms, whatever
    /// the chip does. That counts on a delay that is exact to the µs, or on `cpu_hz`, and on a bus of
    /// your own taking 5 µs a cycle.
    ///
    /// A changed screen is planned in steps too, which are sized for a Cortex-M0+ at 125 MHz: a
    /// slower CPU takes longer over each. A picture that has begun to go out is finished before the
    /// next, and drawing the same one again costs no plan.
    ///
    /// # Beside other calls
    /// `poll` does the same for a `FrameBuffer`, and a loop may call both. Any other call may come
    /// between polls. In the middle of a start it finishes that first, which can take 100 ms and
    /// the time to blank the RAM.
    ///
    /// What has no copy in a buffer cannot be brought back: text that you print directly, pixels
    /// that you draw directly, and glyphs that you define. A buffer that you flush, and do not poll,
    /// is sent whole once after each refresh. On a write-only bus nothing tells that a chip is
    /// waiting for its reset, so the board must give it one whenever its power comes.
    ///
    /// # Errors
    /// `WouldBlock` until the glass shows `screen`, as far as the driver can know. [`Error::Bus`] and
    /// [`Error::Timeout`] tell of an attempt that failed, and need no handling.
    /// [`Error::BufferSize`] if the screen is larger than the display. [`Error::Unsupported`] takes
    /// the place of `Ok` if the text shows without its attributes, since the
    /// [mode](crate::t6963c::Config::mode) has none.
    pub async fn poll_text<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
        now_ms: u32,
    ) -> nb::Result<(), Error<B::Error>> {
        self.check_size(screen)?;
        let was_sent = screen.is_sent(&self.state);
        let mut link = Link::open_to_poll(self, now_ms).await?;
        progress(link.poll_text(screen, now_ms, was_sent).await)?;
        if !was_sent {
            self.check_attributes(screen)
                .inspect_err(|_| screen.is_drawn = true)?;
        }
        Ok(())
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    async fn poll_text<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
        now_ms: u32,
        is_sent: bool,
    ) -> Outcome<B, D, bool> {
        self.lcd.state.refresh.text.is_polled = true;
        self.begin_refresh(now_ms, !is_sent).await?;
        self.refresh_cells(&screen.memory).await?;
        self.end_refresh().await?;
        self.send_screen(screen).await
    }

    /// Sends again what the screen's record is sure of. The rest is about to be sent anyway.
    async fn refresh_cells<const COLS: usize, const ROWS: usize>(
        &mut self,
        memory: &Memory<COLS, ROWS>,
    ) -> Outcome<B, D> {
        let (layout, is_trusted) = (*self.layout(), memory.describes(&self.lcd.state.contents));
        while let Some(place) = self.lcd.state.refresh.text.next {
            let Some(area) = Area::of_layer(place.layer, &self.modes).filter(|_| is_trusted) else {
                self.lcd.state.refresh.text.next = None;
                break;
            };
            if !self.budget.take_step() {
                break;
            }
            let row = place.row as u8;
            let end = (place.column + self.cells_in_a_step(row)).min(COLS as u8);
            for offset in layout.text_copies(self.modes.text_top, row) {
                for column in place.column..end {
                    let index = usize::from(row) * COLS + usize::from(column);
                    if let Some(value) = memory.sent(area).sure(index) {
                        let address = area.address(&layout) + offset + u16::from(column);
                        self.put(address, value).await?;
                    }
                }
            }
            self.lcd.state.refresh.text.next = Some(place.after(end, (COLS as u8, ROWS as u16)));
        }
        Ok(())
    }
}
