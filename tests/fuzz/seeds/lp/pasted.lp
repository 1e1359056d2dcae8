max: 2 × café − th�;
caf� + th� ≤ 4;
