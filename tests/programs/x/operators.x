fun start(argList){
    println(str([9 / 2, -9 / 2, -9 % 2, 1 + 2 * 3, 0012])) # expect: [4,-4,-1,7,12]
    println(str([2 < 3, 2 >= 3, 2 == 2, 2 != 2, 1 < 2 == 1])) # expect: [1,0,1,0,1]
    println(str([3 and 4, 3 and 0, 0 or 7, not 7, not 0 + 1])) # expect: [1,0,1,0,2]
    println(str([TRUE + true, 2 == true, false == 0, NULL])) # expect: [2,0,1,null]
    println("do" + 'g#') # expect: dog#
    println("n" + 1) # fails: run.operands
}
