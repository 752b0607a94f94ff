//! What lets a display and all its parts change one board.
//!
//! Where the CPU has atomics that is a spin lock, so the parts are `Send` and `Sync` with no `std`.
//! A panic does not poison it. It is held for one step, and never while a user's code runs. It is
//! not reentrant: end one borrow before the next, even if both only read.

use core::fmt;
use core::ops::{Deref, DerefMut};

#[cfg(not(target_has_atomic = "ptr"))]
pub(super) use alloc::rc::Rc as Counted;
#[cfg(target_has_atomic = "ptr")]
pub(super) use alloc::sync::Arc as Counted;
#[cfg(not(target_has_atomic = "ptr"))]
use core::cell::RefCell as Inner;
#[cfg(target_has_atomic = "ptr")]
use spin::mutex::SpinMutex as Inner;

pub(super) struct Lock<T: ?Sized>(Inner<T>);

impl<T> Lock<T> {
    pub(super) fn share(value: T) -> Counted<Self> {
        Counted::new(Self(Inner::new(value)))
    }
}

impl<T: ?Sized> Lock<T> {
    pub(super) fn borrow(&self) -> impl Deref<Target = T> {
        self.borrow_mut()
    }

    pub(super) fn borrow_mut(&self) -> impl DerefMut<Target = T> {
        #[cfg(target_has_atomic = "ptr")]
        return self.0.lock();
        #[cfg(not(target_has_atomic = "ptr"))]
        return self.0.borrow_mut();
    }
}

impl<T: fmt::Debug + ?Sized> fmt::Debug for Lock<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The formatter is the user's code, so the text is made first.
        let text = if f.alternate() {
            alloc::format!("{:#?}", &*self.borrow())
        } else {
            alloc::format!("{:?}", &*self.borrow())
        };
        f.write_str(&text)
    }
}
