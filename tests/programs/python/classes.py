class Animal:
    made = 0
    legs = 4

    def __init__(self, name, age=1):
        self.name = name
        self.age = age
        Animal.made += 1

    def sound(self):
        return "..."

    def __str__(self):
        return f"{self.name} says {self.sound()}"

    def __repr__(self):
        return "<" + self.name + ">"

    def __lt__(self, other):
        return self.age < other.age


class Dog(Animal):
    def __init__(self, name):
        super().__init__(name, age=7)
        self.tricks = []

    def sound(self):
        return "woof" + super().sound()


pets = [Dog("Rex"), Animal("Tom")]
pets[0].tricks.append("sit")
print(pets[0], sorted(pets), Animal.made, pets[1].legs, pets[0].tricks)
print(isinstance(pets[0], Animal), isinstance(pets[1], Dog), type(2.0) == float, pets[0] == Dog("Rex"))

# expect: Rex says woof... [<Tom>, <Rex>] 2 4 ['sit']
# expect: True False True False
