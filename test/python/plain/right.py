"""Calls that type checkers must accept."""

import datetime as dt
from pathlib import Path

from sdk import AsyncClient, Client, models
from sdk.dicts import OwnerDict2, PetInputDict, SizeLiteral, ToyParam


def dicts(api: Client, size: SizeLiteral, owner: OwnerDict2) -> None:
    api.pets.create_pet(body={"name": "Rex"})
    api.pets.create_pet_with_response(body={"name": "Rex", "size": "small"})
    rex: PetInputDict = {
        "name": "Rex",
        "size": size,
        "born_on": dt.date(2020, 1, 2),
        "owner": owner,
        "friends": [{"name": "Bo", "friends": [{"name": "Al", "size": "large"}]}],
        "toys": {"best": {"toy_type": "Rope", "max_length": 2}},
        "sitters": [{"full_name": "Ann"}],
        "home": {"street": "High"},
    }
    api.pets.replace_pets(body=[rex, {"name": "Bo", "sitters": [1], "owner": None}])
    api.pets.give_toy(body={"toyType": "Sequence", "list": [], "dicts": ["small"]})
    api.pets.find_pets(size="small", sizes=["large"], owner={"full_name": "Ann"})
    api.photos.dicts(
        body={"files": [b"a", Path("b")], "taken_by": {"full_name": "Ann"}}
    )


def mixed(api: Client, received: models.Pet) -> None:
    ann = models.Owner(full_name="Ann")
    api.pets.create_pet(body={"name": "Rex", "owner": ann, "friends": [received]})
    models.PetInput(name="Rex", size="small", owner={"full_name": "Ann"})
    toys: list[ToyParam] = [models.Ball(), {"toy_type": "Ball"}]
    api.pets.give_toy(body=toys[0])
    api.pets.find_pets(sizes=("small", models.Size.LARGE))


def models_alone(
    api: Client,
    pets: list[models.PetInput],
    received: list[models.Pet],
    toys: dict[str, models.Toy],
    sizes: list[models.Size],
) -> models.Owner | None:
    api.pets.replace_pets(body=pets)
    api.pets.replace_pets(body=received)
    api.pets.find_pets(sizes=sizes)
    return models.PetInput(name="Rex", friends=pets, toys=toys).owner


async def awaited(api: AsyncClient) -> None:
    await api.pets.create_pet(body={"name": "Rex"})
