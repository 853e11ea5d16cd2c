import { numerals } from "../numbers.ts";

// The rules for pt-BR make 0 singular. Those for pt-PT give "0 comparações", as Brazilians write too.
export const { number, count } = numerals("pt-BR", "pt-PT");

export const places = (amount: number) => count(amount, "posição", "posições");
