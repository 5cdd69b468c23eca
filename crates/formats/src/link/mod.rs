//! Share links: a whole scene and what is being looked at, in the fragment of a URL.
//!
//! A fragment is `v1` and then, in base 62, one byte for the packing, the body, and a CRC-32 of
//! the two. docs/formats.md describes the body. A link must open for good, so nothing here may be
//! reordered or reused: additions get new tags, and anything else a new version.

mod activity;
mod base62;
mod bytes;
mod instance;
mod lab;
mod scene;

use arrivals_engine::scene::Scene;
use arrivals_engine::{Error, ErrorKind, limits, refuse};
use miniz_oxide::inflate::{self, TINFLStatus};

#[doc(hidden)]
pub use self::activity::{Activity, RewindChoices};
use self::bytes::{Reader, Writer};
/// Another name for [`Position`].
pub use self::scene::Position as Moment;
pub use self::scene::{Position, View};

const VERSION: &str = "v1";
const PLAIN: u8 = 0;
const DEFLATED: u8 = 1;
/// This is zlib's default level.
const DEFLATE_LEVEL: u8 = 6;
/// No link is this short, so a text such as `v12` is not taken for one.
const TOO_SHORT: usize = 12;

/// Near this length, slide programs and chat apps start to cut links.
pub const SAFE_LENGTH: usize = 2000;

/// The fragment, without its `#`.
pub fn write(scene: &Scene, view: &View) -> String {
    let plain = unpacked(scene, view);
    let deflated =
        [vec![DEFLATED], miniz_oxide::deflate::compress_to_vec(&plain[1..], DEFLATE_LEVEL)]
            .concat();
    seal(if deflated.len() < plain.len() { &deflated } else { &plain })
}

/// The body after its packing byte, not deflated. It is public for tests and fuzzers.
#[doc(hidden)]
pub fn unpacked(scene: &Scene, view: &View) -> Vec<u8> {
    let mut body = Writer { bytes: vec![PLAIN] };
    scene::write(&mut body, scene, view);
    body.bytes
}

/// Whether some text is meant as a link: an address with a fragment, or a fragment alone.
pub fn is_link(text: &str) -> bool {
    let text = text.trim();
    let is_fragment = |text: &str| {
        text.len() > TOO_SHORT
            && text.starts_with(VERSION)
            && text.bytes().all(|byte| byte.is_ascii_alphanumeric())
    };
    let is_address =
        ["http://", "https://", "file://"].iter().any(|scheme| text.starts_with(scheme));
    !text.contains(char::is_whitespace)
        && (is_address || is_fragment(text.rsplit('#').next().unwrap_or(text)))
}

/// Reads a whole address, or its fragment.
pub fn read(link: &str) -> Result<(Scene, View), Error> {
    limits::FILE_BYTES.check(link.len())?;
    let link = link.trim();
    let fragment = link.rsplit('#').next().unwrap_or(link);
    let Some(payload) = fragment.strip_prefix(VERSION) else {
        if matches!(fragment.as_bytes(), [b'v', b'2'..=b'9', ..]) {
            refuse!(Version: "this link has been altered, or is from a later release of Arrivals than this one");
        }
        return Err(damaged());
    };
    let bytes = base62::decode(payload).ok_or_else(damaged)?;
    let (content, checksum) = bytes.split_last_chunk().ok_or_else(damaged)?;
    if crc32fast::hash(content) != u32::from_le_bytes(*checksum) {
        return Err(damaged());
    }
    let body = match content {
        [PLAIN, body @ ..] => body.to_vec(),
        [DEFLATED, packed @ ..] => inflated(packed)?,
        _ => return Err(unknown()),
    };
    scene::read(&mut Reader { rest: &body })
}

fn inflated(packed: &[u8]) -> Result<Vec<u8>, Error> {
    inflate::decompress_to_vec_with_limit(packed, limits::FILE_BYTES.most).map_err(|error| {
        if error.status == TINFLStatus::HasMoreOutput {
            limits::FILE_BYTES.exceeded().at("the link inflates too far")
        } else {
            damaged()
        }
    })
}

/// The fragment of a packed body. It is public so that tests and fuzzers can get past the checksum.
#[doc(hidden)]
pub fn seal(packed: &[u8]) -> String {
    format!(
        "{VERSION}{}",
        base62::encode(&[packed, &crc32fast::hash(packed).to_le_bytes()].concat())
    )
}

fn damaged() -> Error {
    Error::new(
        "this link has been cut short or altered, so it cannot be opened; ask for the whole link, or for a file",
    )
}

/// The checksum is right, but the content is not anything that this release writes.
fn unknown() -> Error {
    Error::new(
        "this link holds something that this release of Arrivals does not know; it may be from a later one",
    ).of_kind(ErrorKind::Version)
}
