// Compiled by types.test.ts, against the built declarations.
import { type B, b, type Call, go, guard, type M, type Molecule, m, type Static, site } from "@chymyst/core";
import { expectTypeOf } from "vitest";

const counter = m.static(0);
const incr = m();
const word = m<string>();
const length = b<string, number>();
const wait = b();

expectTypeOf(counter).toEqualTypeOf<Static<number>>();
expectTypeOf(incr).toEqualTypeOf<M<void>>();
expectTypeOf(wait).toEqualTypeOf<B<void, void>>();
expectTypeOf(length("a", { timeout: undefined })).toEqualTypeOf<Promise<number>>();
expectTypeOf(b<void, Promise<string>>()()).toEqualTypeOf<Promise<string>>();

const made = site(
  go([counter, word.where((text) => text.length > 0), length.by((text) => text[0]).times(2)], (n, text, calls) => {
    expectTypeOf([n, text, calls] as const).toEqualTypeOf<readonly [number, string, Call<string, number>[]]>();
  }),
  go([counter, length], { when: (n, text) => text.length > n }, (_, { reply }) => reply(1)),
  go([counter, length], { when: [guard([length], (text) => text.startsWith("a"))] }, () => {}),
  go([wait], ({ reply }) => reply()),
);
expectTypeOf(made.soup(length)).toEqualTypeOf<string[]>();
expectTypeOf(made.molecules.map((molecule) => made.soup(molecule))).toEqualTypeOf<unknown[][]>();
made.subscribe((event) => event.type === "emit" && event.molecule.name);
[counter, word, length] satisfies Molecule[];

type Shape = { side: number } | { radius: number };
go([m<Shape>().where((shape) => "side" in shape), b<Shape>().where((shape) => "radius" in shape)], (square, call) => {
  expectTypeOf([square, call.value] as const).toEqualTypeOf<readonly [{ side: number }, { radius: number }]>();
});

const nothing = (): boolean => true;
go([word, m()], { when: nothing }, nothing);
guard([word, m()], nothing);

// @ts-expect-error a wrong value
word(1);
// @ts-expect-error a missing value
word();
// @ts-expect-error a missing value of a call
length();
// @ts-expect-error a value where none is carried
incr(1);
// @ts-expect-error a wrong reply
go([length], ({ reply }) => reply("three"));
// @ts-expect-error a missing reply
go([length], ({ reply }) => reply());
// @ts-expect-error a wrong constant
word.is(1);
// @ts-expect-error more parameters than inputs
go([word], (_: string, __: string) => {});
// @ts-expect-error not a molecule
go([() => {}], () => {});
// @ts-expect-error a guard sees the value, not the call
go([length], { when: (call) => call.waiting }, () => {});
// @ts-expect-error `times` comes last
word.times(2).where(() => true);
// @ts-expect-error the value is read-only
counter.value = 1;
