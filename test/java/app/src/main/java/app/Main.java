package app;

import java.time.Duration;
import java.util.List;
import petstore.ApiClient;
import petstore.models.Pet;
import petstore.models.PetStatus;
import petstore.params.FindPetsByStatusParams;
import petstore.params.GetPetByIdParams;
import petstore.runtime.Auth;
import petstore.runtime.RequestOptions;

public final class Main {
    private Main() {}

    public static void main(String[] args) {
        var api =
                ApiClient.builder()
                        .baseUrl(args[0])
                        .auth("api_key", Auth.apiKey("key"))
                        .auth("petstore_auth", Auth.bearer("token"))
                        .build();
        api.pet()
                .addPet(
                        Pet.builder()
                                .name("Rex")
                                .photoUrls(List.of())
                                .status(PetStatus.PENDING)
                                .build());

        Pet pet = api.pet().getPetById(GetPetByIdParams.builder().petId(10).build());
        String state =
                switch (pet.status().orElseThrow().known()) {
                    case AVAILABLE -> "for sale";
                    case PENDING, SOLD -> "taken";
                    default -> "elsewhere";
                };
        System.out.println(pet.name() + " is " + state);

        var params = FindPetsByStatusParams.builder().status(PetStatus.SOLD).build();
        var later =
                api.async()
                        .pet()
                        .findPetsByStatus(params, RequestOptions.timeout(Duration.ofSeconds(30)));
        System.out.println(later.join().contains(pet));
        api.store().getInventory();
    }
}
