\* Problem: words *\
Maximize
OBJ: 2 end + gen + .a + 5
st - end >= -3 1: gen <= 4
 a-b: st + .a <= 2
Lazy Constraints 2
bounds - end >= 0
Bounds
.a <= -2
.a Free
Generals
end
gen
 Semi Integers st >= 2
End
notes
