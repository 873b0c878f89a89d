Creator "x"
graph [ directed 1
 node [ id 0 label "s&#246;" graphics [ x 1 y 2 ] ]
 node [ id 1 name "t" ]
 edge [ source 0 target 1 capacity 6.5 flow 1 ]
]
