"""Serves the Petstore stubs on loopback, calls them, and prints what came back."""

import json
from concurrent.futures import ThreadPoolExecutor

import grpc
from google.api import annotations_pb2
from google.protobuf.json_format import MessageToDict
from petstore.v1 import pet_service_pb2 as messages
from petstore.v1 import pet_service_pb2_grpc as stubs
from petstore.v1 import types_pb2 as types


class Pets(stubs.PetServiceServicer):
    def GetPetById(self, request, context):
        return types.Pet(
            id=request.pet_id, name="Rex", photo_urls=["a"], status=types.PET_STATUS_SOLD
        )


server = grpc.server(ThreadPoolExecutor(1))
stubs.add_PetServiceServicer_to_server(Pets(), server)
port = server.add_insecure_port("127.0.0.1:0")
server.start()
with grpc.insecure_channel(f"127.0.0.1:{port}", [("grpc.enable_http_proxy", 0)]) as channel:
    pet = stubs.PetServiceStub(channel).GetPetById(
        messages.GetPetByIdRequest(pet_id=7), timeout=60
    )
server.stop(None)

methods = messages.DESCRIPTOR.services_by_name["PetService"].methods
rules = {m.name: MessageToDict(m.GetOptions().Extensions[annotations_pb2.http]) for m in methods}
print(json.dumps({"pet": MessageToDict(pet), "rules": rules}))
