* note
NAME           Rows 2 Cols 3
 XL x         cap     
 XU y         R2      
 UL z
ENDATA
