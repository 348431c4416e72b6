// Maps unsigned comparisons to plain logic, where constants simplify them, instead of to carry chains.
(* techmap_celltype = "$lt $le $gt $ge" *)
module compare_in_logic (A, B, Y);
  parameter A_SIGNED = 0, B_SIGNED = 0, A_WIDTH = 1, B_WIDTH = 1, Y_WIDTH = 1;
  parameter _TECHMAP_CELLTYPE_ = "";
  localparam W = A_WIDTH > B_WIDTH ? A_WIDTH : B_WIDTH;
  input [A_WIDTH-1:0] A; input [B_WIDTH-1:0] B; output [Y_WIDTH-1:0] Y;
  wire _TECHMAP_FAIL_ = A_SIGNED || B_SIGNED;
  wire [W-1:0] a = A, b = B;
  wire [W:0] less;
  assign less[0] = _TECHMAP_CELLTYPE_ == "$le" || _TECHMAP_CELLTYPE_ == "$gt";
  genvar i;
  for (i = 0; i < W; i = i + 1) assign less[i+1] = a[i] == b[i] ? less[i] : b[i];
  assign Y = less[W] ^ (_TECHMAP_CELLTYPE_ == "$gt" || _TECHMAP_CELLTYPE_ == "$ge");
endmodule
