export const realCode = {
  copy: "Copiar",
  copied: "Copiado.",
  copyByHand: "Pressione Ctrl+C ou ⌘C.",
  fromZero: "O código real conta a partir de 0.",
  noPython:
    "A vista Código precisa dos arquivos do Python, grandes demais para caber neste player. Abra-a em um site do Needlework, ou incorpore-a de lá por iframe.",
};
