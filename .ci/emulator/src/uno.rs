use std::path::Path;
pub fn run(_: &Path, _: &[&str]) -> crate::wiring::Result {
    Err("no firmware".into())
}
