use petstore::models::{Order, Pet, PetStatus};
use petstore::{Auth, Client, Error};

async fn shop(url: &str) -> Result<(), Error> {
    let anonymous = Client::builder().base_url(url);
    let api = anonymous
        .clone()
        .auth("petstore_auth", Auth::bearer("token"))
        .build()?;

    let pet = api.pet().get_pet_by_id(1).await?;
    println!("{} {:?}", pet.name, pet.status);
    println!(
        "{}",
        api.pet()
            .add_pet(Pet::new("Rex", ["a.png"]).id(2))
            .await?
            .name
    );
    println!(
        "{}",
        api.pet().find_pets_by_status(PetStatus::Sold).await?.len()
    );
    println!(
        "{:?}",
        api.store()
            .place_order()
            .body(Order::new().quantity(2))
            .await?
            .id
    );

    let refusal = anonymous.build()?.pet().get_pet_by_id(2).await.unwrap_err();
    println!("{:?}", refusal.status());
    Ok(())
}

fn main() -> Result<(), Error> {
    let mut tokio = tokio::runtime::Builder::new_current_thread();
    let tokio = tokio.enable_all().build().unwrap();
    tokio.block_on(shop(&std::env::args().nth(1).unwrap()))
}
