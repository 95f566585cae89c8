//! Moves the vector constants of loops to the start of their function.
//!
//! LLVM repeats a constant wherever it is used, and Chromium then builds it anew each time, in five instructions.

use std::collections::BTreeMap;

use walrus::ir::{Const, Instr, InstrLocId, InstrSeqId, LocalGet, LocalSet, Value};
use walrus::{LocalFunction, Module, ValType};

/// All sequences of instructions that lie within a loop.
fn looped_sequences(function: &LocalFunction) -> Vec<InstrSeqId> {
    let mut looped = Vec::new();
    let mut open = vec![(function.entry_block(), false)];
    while let Some((sequence, is_in_loop)) = open.pop() {
        looped.extend(is_in_loop.then_some(sequence));
        for (instruction, _) in &function.block(sequence).instrs {
            match instruction {
                Instr::Loop(inner) => open.push((inner.seq, true)),
                Instr::Block(inner) => open.push((inner.seq, is_in_loop)),
                Instr::IfElse(inner) => open.extend([(inner.consequent, is_in_loop), (inner.alternative, is_in_loop)]),
                _ => {}
            }
        }
    }
    looped
}

pub fn hoist(module: &mut Module) {
    for (_, function) in module.funcs.iter_local_mut() {
        let mut locals = BTreeMap::new();
        for sequence in looped_sequences(function) {
            for (instruction, _) in &mut function.block_mut(sequence).instrs {
                // Zeros take a single instruction.
                if let Instr::Const(Const { value: Value::V128(bits @ 1..) }) = *instruction {
                    let local = *locals.entry(bits).or_insert_with(|| module.locals.add(ValType::V128));
                    *instruction = LocalGet { local }.into();
                }
            }
        }
        let setup = locals
            .into_iter()
            .flat_map(|(bits, local)| [Const { value: Value::V128(bits) }.into(), LocalSet { local }.into()]);
        let entry = function.entry_block();
        function.block_mut(entry).instrs.splice(..0, setup.map(|instruction| (instruction, InstrLocId::default())));
    }
}
