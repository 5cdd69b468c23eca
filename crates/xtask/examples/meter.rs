//! `meter IN.wasm OUT.wasm` makes a module call the import `meter.tick` every so many turns of its
//! loops, so that a host can stop it anywhere by throwing.
//!
//! QuickJS has a hook of its own for that, but does not call it from inside a built-in function, and
//! `Array(2 ** 32 - 1).indexOf(0)` would run for minutes.

use anyhow::{Result, bail};
use walrus::ir::{BinaryOp, InstrSeqId, Loop, UnaryOp, Value, Visitor, dfs_in_order};
use walrus::{ConstExpr, Module, ValType};

const TURNS: i32 = 4096;

#[derive(Default)]
struct Loops(Vec<InstrSeqId>);

impl Visitor<'_> for Loops {
    fn visit_loop(&mut self, found: &Loop) {
        self.0.push(found.seq);
    }
}

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [from, to] = &arguments[..] else { bail!("usage: meter IN.wasm OUT.wasm") };
    let mut module = Module::from_file(from)?;
    let signature = module.types.add(&[], &[]);
    let (tick, _) = module.add_import_func("meter", "tick", signature);
    let left =
        module.globals.add_local(ValType::I32, true, false, ConstExpr::Value(Value::I32(TURNS)));
    for (_, function) in module.funcs.iter_local_mut() {
        let mut loops = Loops::default();
        dfs_in_order(&mut loops, function, function.entry_block());
        for id in loops.0 {
            let mut body = function.builder_mut().instr_seq(id);
            let original = std::mem::take(body.instrs_mut());
            body.global_get(left).i32_const(1).binop(BinaryOp::I32Sub).global_set(left);
            body.global_get(left).unop(UnaryOp::I32Eqz).if_else(
                None,
                |due| _ = due.i32_const(TURNS).global_set(left).call(tick),
                |_| (),
            );
            body.instrs_mut().extend(original);
        }
    }
    module.emit_wasm_file(to)
}
