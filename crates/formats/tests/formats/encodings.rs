//! Text that is not UTF-8.

use arrivals_formats::{ReadOptions, read};
use encoding_rs::Encoding;

fn file(names: &str, label: &str) -> Vec<u8> {
    let rows: String = names.split(", ").map(|name| format!("{name},A,1\n")).collect();
    Encoding::for_label(label.as_bytes()).unwrap().encode(&rows).0.into_owned()
}

fn names(bytes: &[u8], encoding: Option<&str>) -> String {
    let mut options = ReadOptions::default();
    options.encoding = encoding.map(Into::into);
    match read(bytes, &options) {
        Ok(reading) => {
            Vec::from_iter(reading.scene.instance().bidders().iter().map(|bidder| &*bidder.name))
                .join(", ")
        }
        Err(error) => error.to_string(),
    }
}

#[test]
fn a_legacy_encoding_is_told_from_the_names_or_is_given() {
    for (label, written) in [
        ("windows-1252", "Zoë"),
        ("windows-1252", "Søren, José, Jörg, François, Muñoz, Åsa, Inês"),
        ("windows-1250", "Łukasz Wałęsa, Małgorzata Żak, Michał Dąbrowski"),
        ("windows-1250", "Jiří Dvořák, Tomáš Černý, Věra Růžičková"),
        ("windows-1251", "Мария Иванова, Пётр Смирнов"),
        ("windows-1253", "Γιώργος Παπαδόπουλος, Ελένη Νικολάου"),
        ("windows-1254", "Ayşe Yılmaz, Çağrı Doğan, Işıl Şahin"),
        ("shift_jis", "佐藤さくら, 鈴木たろう, 高橋はなこ"),
        ("gbk", "王小明, 张伟, 李静, 刘洋"),
        ("euc-kr", "김민준, 이서연, 박지훈"),
    ] {
        let bytes = file(written, label);
        assert_eq!([names(&bytes, None), names(&bytes, Some(label))], [written; 2]);
        assert!(
            read(&bytes, &ReadOptions::default()).unwrap().notes[0].to_lowercase().contains(label)
        );
    }
}

#[test]
fn wrong_bytes_and_unknown_encodings_are_refused() {
    assert_eq!(
        names(&file("Ada, Zoë", "latin1"), Some("utf-8")),
        "line 2: these bytes are not UTF-8"
    );
    assert!(names(b"a,A,1", Some("klingon")).starts_with("there is no encoding “klingon”"));
    let cut = ["Мария,A,1\nПётр,A,1\n".as_bytes(), b"\xd0,A,1\n"].concat();
    assert_eq!(names(&cut, None), "line 3: these bytes are not UTF-8");
}
