(* How many steps does the Collatz sequence take to reach 1? *)
function steps(n)
begin
    count := 0;
    repeat
        if n mod 2 = 0 then
            n := n div 2
        else
            n := 3 * n + 1;
        count := count + 1
    until n = 1;
    return count
end;

for start := 5 to 7 do
    writeln(start, ' takes ', IntToStr(steps(start)), ' steps');
