"""Calls that type checkers must refuse, each on a line with a comment."""

from sdk import Client, models

pets = Client().pets
pets.create_pet(body={"name": "Rex", "sise": "small"})  # A misspelt key
pets.create_pet(body={"name": "Rex", "owner": {"ful_name": "Ann"}})  # A nested one
pets.create_pet(body={"size": "small"})  # A missing key
pets.create_pet(body={"name": "Rex", "size": "huge"})  # A wrong enum value
pets.create_pet(body={"name": "Rex", "id": 1})  # A read-only key
pets.create_pet_with_response(body={"name": 1})  # A wrong type
pets.replace_pets(body=[{"name": "Rex", "sise": "small"}])  # In a list
pets.give_toy(body={"toy_type": "Ball", "max_length": 1})  # Another variant's key
pets.give_toy(body={"max_length": 1})  # No tag
pets.find_pets(size="huge")  # In a parameter
pets.find_pets(sizes="small")  # Text for a list
pets.find_pets(owner={})  # A parameter's missing key
models.PetInput(name="Rex", size="huge")  # In a constructor
models.PetInput(size="small")  # A constructor's missing argument
