const lines = (text: TemplateStringsArray) => text.raw[0]!.trim().split(/\n\s*/)

/** Theorems that take more than plain first-order translation. */
export const higherOrder = lines`
  !P. P F /\ P T ==> !x. P x
  (!x:bool. P x) ==> P (a /\ b)
  (a <=> b) /\ P a ==> P b
  P (!x:A. Q x) /\ (!x. Q x) ==> P T
  ?b:bool. b <=> p /\ q
  !a b c. (a = b) \/ (b = c) \/ (a <=> c)
  (!P:A->bool. P a ==> P b) /\ Q a ==> Q b
  (!f:A->A. R (f a) (f b)) ==> R (g c a) (g c b)
  (f:A->B) = g ==> f x = g x
  (f:A->B->C) a = g /\ P (f a b) ==> P (g b)
  (!x:A. ?y:B. P x y) ==> ?f. !x. P x (f x)
  (if p then a:A else b) = c ==> a = c \/ b = c
  (!x:A. f x = if P x then a:B else b) ==> !x. f x = a \/ f x = b
  (if p then f else g) (x:A) = (y:B) /\ ~p ==> g x = y
  (if p then \x:A. x else \x. a) b = b \/ ~p
  P (if (!x:A. Q x) then a:B else b) /\ ~Q c ==> P b
  (if p then q else r) <=> p /\ q \/ ~p /\ r
  (?!x:A. P x) <=> (?x. P x /\ !y. P y ==> y = x)
  (?!x:A. P x) /\ P a /\ P b ==> a = b
  ?!x:A. x = a
  (!x:A. ?!y:B. R x y) ==> !x y z. R x y /\ R x z ==> y = z
  (?x:A. P x) ==> P (@x. P x)
  (@x:A. x = a) = a
  (?x:A. P x) ==> P ((@) P)
  (!x:A. ?y:B. R x y) ==> !x. R x (@y. R x y)
  (!x:A. P x <=> x = a) ==> (@x. P x) = a
  (\x:A. P x) a ==> P a
  (\x:A. \y:A. R x y) a b <=> R a b
  (!f:A->A. P f) ==> P (\x. g (g x))
  (!y:A. P (\x:A. R x y)) ==> P (\x. R x a)
  (a:A) = b /\ P (\x:A. R x a) ==> P (\x. R x b)
  (!x:A. f x = (g x):B) /\ P (\x. h (f x):C) ==> P (\x. h (g x))
  (\x:A. f x:B) = f
  (!x:A. P x <=> Q x) ==> (\x. P x) = (\x. Q x)
  f = (\x:A. \y:A. x) ==> f a b = a
  (!f:A->B. P f ==> f a = b) /\ P (\x. g x x) ==> g a a = b
  P (\x:A. if Q x then a:B else b) ==> ?f. P f /\ !x. f x = a \/ f x = b
  (!x:A. P x /\ Q x /\ R x) <=> (!x. P x) /\ (!x. Q x) /\ (!x. R x)
  !x:A. (P1 x <=> P2 x <=> P3 x <=> P4 x <=> P5 x <=> P6 x) <=> (P6 x <=> P5 x <=> P4 x <=> P3 x <=> P2 x <=> P1 x)
  (!x:A. P1 x <=> P2 x <=> P3 x <=> P4 x <=> P5 x <=> P6 x <=> P7 x) ==> (P7 a <=> P6 a <=> P5 a <=> P4 a <=> P3 a <=> P2 a <=> P1 a)
  ~ ~ ~(?x:A. ~ ~P x) \/ ~ ~(?x. ~ ~ ~ ~P x)
`

/** Harder first-order theorems: more of Pelletier's (1986), and some algebra and set theory. */
export const firstOrder = lines`
  (!y:A. ?z. !x. M x z <=> x = y) ==> ~(?w. !x. M x w <=> !u. M x u ==> ?y. M y u /\ ~(?z. M z u /\ M z y))
  (!x:A. P a /\ (P x ==> P (f x)) ==> P (f (f x))) <=> (!x. (~P a \/ P x \/ P (f (f x))) /\ (~P a \/ ~P (f x) \/ P (f (f x))))
  (!x y z:A. m (m x y) z = m x (m y z)) /\ (!x. m e x = x) /\ (!x. m (i x) x = e) ==> !x y z. m x y = m z y ==> x = z
  (!x y z:A. m (m x y) z = m x (m y z)) /\ (!x. m e x = x) /\ (!x. m x x = e) ==> !x y. m x y = m y x
  (!x y z:A. m (m x y) z = m x (m y z)) /\ (!x. m e x = x) /\ (!x. m (i x) x = e) ==> !x y. i (m x y) = m (i y) (i x)
  (!x y:A. T1 (C x (C y x))) /\ (!x y z. T1 (C (C x (C y z)) (C (C x y) (C x z)))) /\ (!x y. T1 (C (C (N x) (N y)) (C y x))) /\ (!x y. T1 (C x y) /\ T1 x ==> T1 y) ==> !x. T1 (C x (N (N x)))
  (!x y z:A. P x y /\ P y z ==> P x z) /\ (!x y z. Q x y /\ Q y z ==> Q x z) /\ (!x y. Q x y ==> Q y x) /\ (!x y. P x y \/ Q x y) ==> (!x y. P x y) \/ (!x y. Q x y)
  (!x y z:A. a (a x y) z = a x (a y z)) /\ (!x y. a x y = a y x) /\ (!x. a O x = x) /\ (!x. a (n x) x = O) /\ (!x y z. m x (a y z) = a (m x y) (m x z)) /\ (!x y z. m (a x y) z = a (m x z) (m y z)) ==> !x y. m (n x) (n y) = m x y
  (!x y z:A. a (a x y) z = a x (a y z)) /\ (!x y. a x y = a y x) /\ (!x. a O x = x) /\ (!x. a (n x) x = O) /\ (!x y z. m x (a y z) = a (m x y) (m x z)) /\ (!x y z. m (a x y) z = a (m x z) (m y z)) /\ (!x. m x x = x) ==> !x y. m x y = m y x
  (!x y z:A. a (a x y) z = a x (a y z)) /\ (!x y. a x y = a y x) ==> a (a (a x1 x2) (a x3 x4)) (a x5 x6) = a (a x6 (a x3 x1)) (a (a x5 x2) x4)
  (!s t:B. s = t <=> !x:A. M x s <=> M x t) /\ (!x s t. M x (u s t) <=> M x s \/ M x t) /\ (!x s t. M x (n s t) <=> M x s /\ M x t) ==> n a (u b c) = u (n a b) (n a c)
  (!x:A. L x x) /\ (!x y z. L x y /\ L y z ==> L x z) /\ (!x y. L x y /\ L y x ==> x = y) /\ (!x y z. L z (m x y) <=> L z x /\ L z y) ==> !x y z. m x (m y z) = m (m x y) z
  (!x:A. x = a \/ x = b \/ x = c) /\ (!x y. f x = f y ==> x = y) ==> !y:A. ?x:A. f x = y
  (!x:A. x = a \/ x = b) ==> !x:A. f (f (f x)) = f x
  (!x:A. x = a \/ x = b \/ x = c \/ x = d) ==> v=w \/ v=x \/ v=y \/ v=z \/ w=x \/ w=y \/ w=z \/ x=y \/ x=z \/ (y:A)=z
  (?x y:A. ~(x = y) /\ !z. z = x \/ z = y) ==> ((?z. !x. (?w. !y. P x y <=> y = (w:A)) <=> x = (z:A)) <=> (?w. !y. (?z. !x. P x y <=> x = z) <=> y = w))
  f (f (f (a:A))) = a /\ f (f (f (f (f a)))) = a ==> f a = a
  (?x:A. x = f (g x:B) /\ !y. y = f (g y) ==> x = y) <=> (?y. y = g (f y) /\ !z. z = g (f z) ==> y = z)
`
