//! Compiles the C side of the boundary, and binds the functions of GAP that Rust calls.
//!
//! | variable | meaning |
//! |---|---|
//! | `GAP_CPPFLAGS` | leads to GAP's headers; `make` sets it |
//! | `WEDDERFAST_BINDINGS` | a file that gets a copy of fresh bindings; to have none is then an error |
//!
//! Without headers the shim takes the declarations in `headerless.h`. Without headers or without libclang,
//! Rust takes the bindings that are checked in. Any of these ways gives a module for every supported GAP.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

const SOURCES: [&str; 3] = ["shim.c", "signals.c", "python.c"];

const FUNCTIONS: &str = "GAP_(AddrInt|CSTR_STRING|CallFunc1Args|ElmList|IsLargeInt|IsRecord|IsSmallInt|\
    IsString|LenList|LenString|NewObjIntFromInt|SizeInt|ValueInt)|ElmPRec|IsbPRec|RNamName|wedderfast_.*";

fn main() -> Result<(), Box<dyn Error>> {
    let boundary = PathBuf::from("src/boundary");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    println!("cargo::rerun-if-changed={}", boundary.display());
    // GAP may be upgraded in place, with headers that are dated before the module.
    for variable in ["GAP_CPPFLAGS", "GAP_ARCH", "WEDDERFAST_BINDINGS"] {
        println!("cargo::rerun-if-env-changed={variable}");
    }
    let given = env::var("GAP_CPPFLAGS").unwrap_or_default();
    let mut flags = Vec::from_iter(given.split_whitespace());
    let has_headers = !flags.is_empty();
    flags.extend(has_headers.then_some("-DHAVE_GAP_HEADERS"));
    flags.push("-D_GNU_SOURCE");

    cc::Build::new()
        .files(SOURCES.map(|name| boundary.join(name)))
        .flags(&flags)
        .flag("-Werror=implicit-function-declaration")
        .flag("-fvisibility=hidden")
        .extra_warnings(false)
        .try_compile("shim")?;
    // GAP's symbols are resolved when it opens the module; all at once, so that a missing one is a
    // refusal and no crash.
    match env::var("CARGO_CFG_TARGET_OS")?.as_str() {
        "macos" => println!("cargo::rustc-link-arg=-Wl,-undefined,dynamic_lookup,-bind_at_load"),
        _ => println!("cargo::rustc-link-arg=-Wl,-z,now"),
    }

    let copy = env::var_os("WEDDERFAST_BINDINGS");
    if !(has_headers && clang_sys::load().is_ok()) {
        if copy.is_some() {
            return Err("fresh bindings need GAP's headers and libclang".into());
        }
        fs::copy(boundary.join("bindings.rs"), out.join("bindings.rs"))?;
        return Ok(());
    }
    let bindings = bindgen::builder()
        .header(boundary.join("shim.h").to_string_lossy())
        .clang_args(flags)
        .allowlist_function(FUNCTIONS)
        .allowlist_var("Fail|False|True|wedderfast_.*|TAG_BITS")
        .allowlist_type("Tag|Constant")
        .rustified_enum("Tag|Constant")
        .generate_comments(false)
        .layout_tests(false)
        .merge_extern_blocks(true)
        .disable_header_comment()
        .raw_line("// Made by bindgen from shim.h and GAP's headers; `make bindings` renews it.")
        .generate()?;
    for file in [Some(out.join("bindings.rs").into()), copy]
        .into_iter()
        .flatten()
    {
        bindings.write_to_file(file)?;
    }
    Ok(())
}
