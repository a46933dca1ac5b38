// Game of life: a cell moves on once it has heard from all around. Nothing keeps them in step.
import { b, go, m, site } from "@chymyst/core";

const GLIDER = [".#...", "..#..", "###..", ".....", "....."];
const SIZE = GLIDER.length;
const LAST = 4;

type Cell = [age: number, x: number, y: number, alive: boolean];
const cell = m<Cell>("cell");
const news = m<Cell>("news"); // for that cell: a neighbour's state
const pixel = m<Cell>("pixel");
const look = b<number, string>("look");

const place = ([age, x, y]: Cell) => `${age} ${x} ${y}`;
const wrap = (n: number) => (n + SIZE) % SIZE;

function appear(...it: Cell): void {
  const [age, x, y, alive] = it;
  pixel(it);
  if (age === LAST) return;
  cell(it);
  for (const dx of [-1, 0, 1]) {
    for (const dy of dx ? [-1, 0, 1] : [-1, 1]) {
      news([age, wrap(x + dx), wrap(y + dy), alive]);
    }
  }
}

site(
  { name: "life" },
  go(
    [cell.by(place), news.by(place).times(8)],
    { name: "live" },
    ([age, x, y, alive], around) => {
      const n = around.filter(([, , , alive]) => alive).length;
      appear(age + 1, x, y, n === 3 || (n === 2 && alive));
    },
  ),
  go(
    [look.by((age) => age), pixel.by(([age]) => age).times(SIZE ** 2)],
    { name: "draw" },
    ({ reply }, cells) => {
      const rows = GLIDER.map((): string[] => []);
      for (const [, x, y, alive] of cells)
        rows[y]![x] = alive ? "#" : ".";
      reply(rows.map((row) => row.join(" ")).join("\n"));
    },
  ),
);

for (const [y, row] of GLIDER.entries()) {
  for (const [x, mark] of [...row].entries())
    appear(0, x, y, mark === "#");
}
for (let age = 0; age <= LAST; age++) console.log(await look(age));
