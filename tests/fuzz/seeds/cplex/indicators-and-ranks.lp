Maximize multi-objectives
 a: Priority=2 Weight=1
  3 x - 2 on
 b: Priority=1 Weight=-1 AbsTol=0
  y + 1
Subject To
 ship: on = 0 -> x <= 0
 x + y <= 20
Binaries
 on
End
