fun start(argList){
    things = [1, [2, 3], "four"]
    same = things
    same[0] = len(things[2])
    println(str(things) + str(len(argList))) # expect: [4,[2,3],"four"]0
    println(str(len("a\tb\\\"\'")) + str([1] + [2])) # expect: 6[1,2]
    println(str(things[-1])) # fails: run.index_range
}
