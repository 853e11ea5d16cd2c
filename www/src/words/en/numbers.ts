import { numerals } from "../numbers.ts";

export const { number, count } = numerals("en");

export const places = (amount: number) => count(amount, "place");

export const times = (amount: number) => (amount === 1 ? "once" : count(amount, "time"));
