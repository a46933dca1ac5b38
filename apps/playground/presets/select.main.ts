// Select: one value from whichever of two channels has one first.
import { pause } from "playground";
import { channel, select } from "./channel.ts";

const tea = channel<string>(1);
const coffee = channel<string>(1);
pause().then(() => tea.send("green tea"));
pause().then(() => coffee.send("espresso"));

const { value } = await select([tea, coffee]);
console.log("First came", value);
